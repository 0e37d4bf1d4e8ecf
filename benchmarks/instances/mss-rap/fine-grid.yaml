# One large bank whose capacities have no common divisor, so that an evaluation is mostly dense convolution.
model: mss-rap
demand:
  - {level: 2000, duration: 1}
  - {level: 2400, duration: 1}
  - {level: 2800, duration: 1}
components:
  - {subsystem: plant, version: 1, availability: 0.93, capacity: 11, uses: {cost: 11}}
  - {subsystem: plant, version: 2, availability: 0.97, capacity: 17, uses: {cost: 17}}
  - {subsystem: plant, version: 3, availability: 0.9, capacity: 23, uses: {cost: 23}}
  - {subsystem: plant, version: 4, availability: 0.91, capacity: 37, uses: {cost: 37}}
  - {subsystem: plant, version: 5, availability: 0.98, capacity: 53, uses: {cost: 53}}
  - {subsystem: plant, version: 6, availability: 0.93, capacity: 71, uses: {cost: 71}}
  - {subsystem: plant, version: 7, availability: 0.97, capacity: 97, uses: {cost: 97}}
  - {subsystem: plant, version: 8, availability: 0.92, capacity: 113, uses: {cost: 113}}
  - {subsystem: plant, version: 9, availability: 0.97, capacity: 149, uses: {cost: 149}}
  - {subsystem: plant, version: 10, availability: 0.93, capacity: 197, uses: {cost: 197}}
goal: {minimize: cost, subjectTo: {availability: {min: 0.99}}}
