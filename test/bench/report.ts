const shown = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');

export function figures(title, unit, entrants, values) {
  console.log(`${title}: ${entrants.map(({ name }, i) => `${name} ${shown(values[i])} ${unit}`.trim()).join('; ')}`);
}

function verdict(label, value, target, met) {
  console.log(`  ${met ? 'met   ' : 'MISSED'} ${label}: ${shown(value)} (target: ${target})`);
  if (!met) process.exitCode = 1;
}

export const atMost = (label, value, limit) => verdict(label, value, `at most ${limit}`, value <= limit);
export const atLeast = (label, value, limit) => verdict(label, value, `at least ${limit}`, value >= limit);
export const note = (label, value) => console.log(`         ${label}: ${shown(value)}`);
