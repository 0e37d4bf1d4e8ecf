# A network given as links, with made-up figures: the least cost at which both districts have water.
model: complexnet
name: Water supply to two districts

components:
  # Versions may be mixed in one subsystem.
  - {subsystem: pumps, version: standard, reliability: 0.90, uses: {cost: 12, trench: 0}}
  - {subsystem: pumps, version: heavy duty, reliability: 0.97, uses: {cost: 21, trench: 0}}
  # Trench width grows faster than the number of pipes, so its totals are listed for 1, 2 and 3 pipes.
  - {subsystem: north main, reliability: 0.96, uses: {cost: 30}, usesByUnits: {trench: [2, 5, 9]}}
  - {subsystem: south main, reliability: 0.94, uses: {cost: 22}, usesByUnits: {trench: [2, 5, 9]}}
  - {subsystem: tie line, reliability: 0.90, uses: {cost: 9, trench: 0}}
  - {subsystem: gravity feed, reliability: 0.85, uses: {cost: 14, trench: 0}, maxUnits: 2}

subsystems:
  - {name: pumps, required: 2, maxUnits: 5} # two pumps must run
  - {name: gravity feed, minUnits: 0}       # it need not be built

links:
  - {from: reservoir, to: station} # no subsystem, so it never fails
  - {from: station, to: north, subsystem: north main}
  - {from: station, to: south, subsystem: south main}
  - {from: north, to: south, subsystem: tie line}
  - {from: reservoir, to: south, subsystem: gravity feed, directed: true}

nodes:
  - {name: station, subsystem: pumps}

# The first must reach all the others.
terminals: [reservoir, north, south]

goal: {minimize: cost, subjectTo: {reliability: {min: 0.999}, trench: {max: 8}}}
