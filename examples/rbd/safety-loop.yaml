# A high-pressure trip: sensors, a logic solver and shut-off valves in series. With proof tests, unavailability is PFDavg.
# The rates are those of dangerous failures, made up for illustration. relopt is no certified SIL tool.
model: rbd
name: Safety loop

components:
  - {subsystem: sensor, failureRate: 9e-7, coverage: 0.6, testInterval: 8760, mttr: 8, commonCause: 0.05,
     uses: {cost: $2400}, maxUnits: 4}
  - {subsystem: logic solver, failureRate: 2e-6, coverage: 0.99, testInterval: 17520, mttr: 8, installed: 1}
  # Versions can stand for ways to run the same hardware. The cost includes the tests.
  - {subsystem: valve, version: tested yearly, failureRate: 2.1e-6, testInterval: 8760, mttr: 24, commonCause: 0.1,
     uses: {cost: $14500}, maxUnits: 3}
  - {subsystem: valve, version: tested quarterly, failureRate: 2.1e-6, testInterval: 2190, mttr: 24, commonCause: 0.1,
     uses: {cost: $21000}, maxUnits: 3}

# Valves of the two versions would share their common cause, so they must not count as diverse.
mixing: false

# Two sensors must agree, so that one alone cannot trip the plant: 2oo2, 2oo3 or 2oo4.
subsystems:
  - {name: sensor, required: 2}

goal: {minimize: cost, subjectTo: {unavailability: {max: 1e-3}}}
