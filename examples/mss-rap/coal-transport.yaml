# Coal passes five subsystems on its way to the boilers of a power station. Which units meet the
# demand 99% of the time at the least cost?
#
# The benchmark is lev5, of Levitin et al. (1998). Ouzineb, Nourelfath and Gendreau print results for it
# but no inputs, in their paper on non-homogeneous redundancy in multi-state systems. These inputs were
# entered from recall of Levitin et al., not from an opened copy. They give that paper's design, cost and
# availability at all three targets. A version that no published design uses is unchecked.
#
# The optimum costs 12.855 at an availability of 0.975, 14.770 at 0.98 and 15.870 at 0.99.
model: mss-rap
name: Coal transport of a power station, lev5 (Levitin et al. 1998)

demand:  # per cent of the peak, and hours a year
  - {level: 100, duration: 4203}
  - {level: 80, duration: 788}
  - {level: 50, duration: 1228}
  - {level: 20, duration: 2536}

components:  # up to 10 units of each version, unless a row sets maxUnits
  - {subsystem: primary feeder, version: 1, availability: 0.98, capacity: 120, uses: {cost: 0.59}}
  - {subsystem: primary feeder, version: 2, availability: 0.977, capacity: 100, uses: {cost: 0.535}}
  - {subsystem: primary feeder, version: 3, availability: 0.982, capacity: 85, uses: {cost: 0.47}}
  - {subsystem: primary feeder, version: 4, availability: 0.978, capacity: 85, uses: {cost: 0.42}}
  - {subsystem: primary feeder, version: 5, availability: 0.983, capacity: 48, uses: {cost: 0.4}}
  - {subsystem: primary feeder, version: 6, availability: 0.92, capacity: 31, uses: {cost: 0.18}}
  - {subsystem: primary feeder, version: 7, availability: 0.984, capacity: 26, uses: {cost: 0.22}}
  - {subsystem: primary conveyor, version: 1, availability: 0.995, capacity: 100, uses: {cost: 0.205}}
  - {subsystem: primary conveyor, version: 2, availability: 0.996, capacity: 92, uses: {cost: 0.189}}
  - {subsystem: primary conveyor, version: 3, availability: 0.997, capacity: 53, uses: {cost: 0.091}}
  - {subsystem: primary conveyor, version: 4, availability: 0.997, capacity: 28, uses: {cost: 0.056}}
  - {subsystem: primary conveyor, version: 5, availability: 0.998, capacity: 21, uses: {cost: 0.042}}
  - {subsystem: stacker-reclaimer, version: 1, availability: 0.971, capacity: 100, uses: {cost: 7.525}}
  - {subsystem: stacker-reclaimer, version: 2, availability: 0.973, capacity: 60, uses: {cost: 4.72}}
  - {subsystem: stacker-reclaimer, version: 3, availability: 0.971, capacity: 40, uses: {cost: 3.59}}
  - {subsystem: stacker-reclaimer, version: 4, availability: 0.976, capacity: 20, uses: {cost: 2.42}}
  - {subsystem: secondary feeder, version: 1, availability: 0.977, capacity: 115, uses: {cost: 0.18}}
  - {subsystem: secondary feeder, version: 2, availability: 0.978, capacity: 100, uses: {cost: 0.16}}
  - {subsystem: secondary feeder, version: 3, availability: 0.978, capacity: 91, uses: {cost: 0.15}}
  - {subsystem: secondary feeder, version: 4, availability: 0.983, capacity: 72, uses: {cost: 0.121}}
  - {subsystem: secondary feeder, version: 5, availability: 0.981, capacity: 72, uses: {cost: 0.102}}
  - {subsystem: secondary feeder, version: 6, availability: 0.971, capacity: 72, uses: {cost: 0.096}}
  - {subsystem: secondary feeder, version: 7, availability: 0.983, capacity: 55, uses: {cost: 0.071}}
  - {subsystem: secondary feeder, version: 8, availability: 0.982, capacity: 25, uses: {cost: 0.049}}
  - {subsystem: secondary feeder, version: 9, availability: 0.977, capacity: 25, uses: {cost: 0.044}}
  - {subsystem: secondary conveyor, version: 1, availability: 0.984, capacity: 128, uses: {cost: 0.986}}
  - {subsystem: secondary conveyor, version: 2, availability: 0.983, capacity: 100, uses: {cost: 0.825}}
  - {subsystem: secondary conveyor, version: 3, availability: 0.987, capacity: 60, uses: {cost: 0.49}}
  - {subsystem: secondary conveyor, version: 4, availability: 0.981, capacity: 51, uses: {cost: 0.475}}

goal:
  minimize: cost
  subjectTo:
    availability: {min: 0.99}
