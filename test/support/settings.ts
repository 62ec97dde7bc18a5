/** Runs `work` with other settings in this process. */
export async function withSettings(settings, work) {
  const before = Object.keys(settings).map((name) => [name, process.env[name] ?? '']);
  Object.assign(process.env, settings);
  try {
    return await work();
  } finally {
    Object.assign(process.env, Object.fromEntries(before));
  }
}
