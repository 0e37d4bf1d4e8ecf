# Four subsystems in series, with four to six versions on offer for each.
#
# The benchmark is lev4, of Levitin et al. (1997). Ouzineb, Nourelfath and Gendreau print results for it
# but no inputs, in their paper on non-homogeneous redundancy in multi-state systems. These inputs were
# entered from recall of Levitin et al., not from an opened copy. They give that paper's design, cost and
# availability at all three targets. A version that no published design uses is unchecked.
#
# The optimum costs 5.423 at an availability of 0.9, 7.009 at 0.96 and 8.180 at 0.99.
model: mss-rap
name: Four subsystems, lev4 (Levitin et al. 1997)

demand:  # per cent of the peak, and per cent of the time
  - {level: 100, duration: 20}
  - {level: 80, duration: 30}
  - {level: 40, duration: 50}

components:  # up to 10 units of each version, unless a row sets maxUnits
  - {subsystem: 1, version: 1, availability: 0.97, capacity: 50, uses: {cost: 0.52}}
  - {subsystem: 1, version: 2, availability: 0.964, capacity: 80, uses: {cost: 0.62}}
  - {subsystem: 1, version: 3, availability: 0.98, capacity: 80, uses: {cost: 0.72}}
  - {subsystem: 1, version: 4, availability: 0.969, capacity: 100, uses: {cost: 0.89}}
  - {subsystem: 1, version: 5, availability: 0.96, capacity: 150, uses: {cost: 1.02}}
  - {subsystem: 2, version: 1, availability: 0.967, capacity: 20, uses: {cost: 0.516}}
  - {subsystem: 2, version: 2, availability: 0.914, capacity: 50, uses: {cost: 0.916}}
  - {subsystem: 2, version: 3, availability: 0.96, capacity: 50, uses: {cost: 0.967}}
  - {subsystem: 2, version: 4, availability: 0.953, capacity: 75, uses: {cost: 1.367}}
  - {subsystem: 3, version: 1, availability: 0.959, capacity: 60, uses: {cost: 0.214}}
  - {subsystem: 3, version: 2, availability: 0.97, capacity: 90, uses: {cost: 0.384}}
  - {subsystem: 3, version: 3, availability: 0.959, capacity: 180, uses: {cost: 0.534}}
  - {subsystem: 3, version: 4, availability: 0.96, capacity: 200, uses: {cost: 0.614}}
  - {subsystem: 3, version: 5, availability: 0.97, capacity: 200, uses: {cost: 0.783}}
  - {subsystem: 3, version: 6, availability: 0.96, capacity: 240, uses: {cost: 0.813}}
  - {subsystem: 4, version: 1, availability: 0.989, capacity: 25, uses: {cost: 0.683}}
  - {subsystem: 4, version: 2, availability: 0.979, capacity: 25, uses: {cost: 0.645}}
  - {subsystem: 4, version: 3, availability: 0.98, capacity: 30, uses: {cost: 0.697}}
  - {subsystem: 4, version: 4, availability: 0.96, capacity: 70, uses: {cost: 1.19}}
  - {subsystem: 4, version: 5, availability: 0.98, capacity: 70, uses: {cost: 1.26}}

goal:
  minimize: cost
  subjectTo:
    availability: {min: 0.99}
