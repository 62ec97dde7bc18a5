const PRESSMARK = 0x50_72_4d_6b;

/** The arguments of each PostgreSQL advisory lock that Pressmark takes. */
export const Lock = {
  embeddedUsers: `${PRESSMARK}, 1`,
  migrations: `${PRESSMARK}, 2`,
  changeNumbering: `${PRESSMARK}, 3`,
  imports: `${PRESSMARK}, 4`,
  reparenting: `${PRESSMARK}, 5`,
  codes: `${PRESSMARK}, 6`,
  users: `${PRESSMARK}, 7`,
  /** A backup holds it alone, and sweeps share it. */
  releasedBytes: `${PRESSMARK}, 8`,
  restores: `${PRESSMARK}, 9`,
  /** Takes the hash of a name as its second argument. */
  agentName: `${PRESSMARK + 1}`,
  /** Takes the number of a process as its second argument. */
  presence: `${PRESSMARK + 2}`,
} as const;
