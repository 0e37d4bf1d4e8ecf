<?xml version="1.0"?>
<!-- Cooling is lost with the power supply, or with both pump trains. The figures are invented. -->
<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="no-cooling">
      <or><basic-event name="power"/><gate name="both-trains"/></or>
    </define-gate>
    <define-gate name="both-trains">
      <and>
        <or><basic-event name="pump-A"/><basic-event name="valve-A"/></or>
        <or><basic-event name="pump-B"/><basic-event name="valve-B"/></or>
      </and>
    </define-gate>
    <define-CCF-group name="pumps" model="beta-factor">
      <members><basic-event name="pump-A"/><basic-event name="pump-B"/></members>
      <distribution><exponential><float value="2e-5"/><system-mission-time/></exponential></distribution>
      <factor><float value="0.05"/></factor>
    </define-CCF-group>
    <define-basic-event name="power"><float value="1e-4"/></define-basic-event>
    <define-basic-event name="valve-A"><float value="3e-3"/></define-basic-event>
    <define-basic-event name="valve-B"><float value="3e-3"/></define-basic-event>
  </define-fault-tree>
</opsa-mef>
