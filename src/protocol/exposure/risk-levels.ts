/** How servers convert between a key's transmission risk level and its days since onset. */

/** Keys below this level put nobody at risk, and are not published. */
export const LOWEST_PUBLISHED_LEVEL = 3;

/** For the levels 1 to 8. */
const ONSET_BY_LEVEL = [3986, 3992, 3993, 3994, 4000, 3995, 3996, 3997];

/** From each of these days since onset on, one digit is the level of one day. */
const LEVEL_RUNS: [firstDay: number, levels: string][] = [
  [-5, '246788865322'],
  [194, '235788875432'],
  [294, '3458887765322'],
  [393, '245788765432'],
  [492, '2356887754322'],
  [591, '2346787764432'],
  [690, '23456777654322'],
  [790, '24567776543322'],
  [889, '23456776554322'],
  [988, '234566666543322'],
  [1087, '2345566655443222'],
  [1186, '2344566655443322'],
  [1286, '2345555555433222'],
  [1386, '345555555443322'],
  [1486, '445555544433222'],
  [1586, '44555544433322'],
  [1686, '44554444433222'],
  [1786, '44444444333222'],
  [1992, '235788865'],
  [2997, '2344'],
  [3992, '234677765'],
];

export function riskLevelFromOnset(daysSinceOnset: number): number {
  const run = LEVEL_RUNS.findLast(([firstDay]) => firstDay <= daysSinceOnset);

  return Number(run?.[1][daysSinceOnset - run[0]] ?? 1);
}

/** Nothing for a number that is no level. */
export function onsetFromRiskLevel(level: number): number | undefined {
  return ONSET_BY_LEVEL[level - 1];
}

/** Phones do not pass a key's level on to the app, so it is published in two fields that they do. */
export function encodeRiskLevel(level: number): {
  reportType: number;
  daysSinceOnsetOfSymptoms: number;
} {
  return { reportType: 5 - Math.ceil(level / 2), daysSinceOnsetOfSymptoms: 2 - (level % 2) };
}
