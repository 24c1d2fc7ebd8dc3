<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells m2e, the Maven of Eclipse and VS Code, which goals to run after the IDE has compiled. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>weave</goal>
          <goal>test-weave</goal>
          <goal>check-setup</goal>
          <goal>check</goal>
          <goal>test-check</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <execute>
          <runOnIncremental>true</runOnIncremental>
          <!-- While a project is configured, nothing has been compiled yet. -->
          <runOnConfiguration>false</runOnConfiguration>
        </execute>
      </action>
    </pluginExecution>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check-jar</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
