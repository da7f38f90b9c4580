/** The same seed gives the same throws. */
export function diceOf(seed) {
  let state = seed;

  function next() {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  }

  // The first throws of neighbouring seeds are alike.
  for (let warmUp = 0; warmUp < 5; warmUp++) next();

  return {
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}
