export const linuxTest = process.platform === 'linux' ? test : test.skip;
