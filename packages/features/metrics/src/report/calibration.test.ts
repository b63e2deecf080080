import { expect, it } from 'vitest';
import { Calibrator, wilson } from './calibration.ts';

function calibrate(confidence, held, broken) {
  const calibrator = new Calibrator();
  for (let index = 0; index < held + broken; index++) calibrator.add(confidence, index < held);
  return calibrator.result();
}

it("gives Wilson's interval", () => {
  expect([wilson(8, 10), wilson(0, 10), wilson(1, 1)]).toEqual([
    [0.4902, 0.9433],
    [0, 0.2775],
    [0.2065, 1],
  ]);
});

it.each([
  [0, 0],
  [0.9, 0.9],
  [0.949, 0.9],
  [1, 0.95],
])('puts %d in the bucket from %d', (confidence, from) => {
  expect(calibrate(confidence, 1, 0).calibration.buckets).toMatchObject([{ from, claims: 1 }]);
});

it.each([
  [0.9, 0, 9, 'too few'],
  [0.9, 5, 5, 'overconfident'],
  [0.5, 20, 0, 'underconfident'],
  [0.9, 8, 2, 'no sign of bias'],
  [1, 10, 0, 'no sign of bias'],
])('reads %d with %d held and %d broken as %s', (confidence, held, broken, reading) =>
  expect(calibrate(confidence, held, broken).calibration.reading).toContain(reading),
);
