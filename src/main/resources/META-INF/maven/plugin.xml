<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the library its own Maven plugin, so that the checker always has the rules of the same version. -->
<plugin>
  <name>Holdfast</name>
  <description>Fails the build on a missing super call, an unwoven class or a misuse of Holdfast.</description>
  <groupId>@project.groupId@</groupId>
  <artifactId>@project.artifactId@</artifactId>
  <version>@project.version@</version>
  <goalPrefix>holdfast</goalPrefix>
  <mojos>
    <mojo>
      <goal>check</goal>
      <description>Checks the main classes.</description>
      <phase>compile</phase>
      <implementation>io.holdfast.check.CheckMojo</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <executionStrategy>once-per-session</executionStrategy>
      <requiresProject>true</requiresProject>
      <requiresDependencyResolution>compile</requiresDependencyResolution>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>classes</name>
          <type>java.io.File</type>
          <required>true</required>
          <editable>true</editable>
          <description>The folder of classes to check.</description>
        </parameter>
        <parameter>
          <name>classPath</name>
          <type>java.util.List</type>
          <required>true</required>
          <editable>false</editable>
          <description>What those classes depend on.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <required>false</required>
          <editable>true</editable>
          <description>Turns the check off.</description>
        </parameter>
      </parameters>
      <configuration>
        <classes implementation="java.io.File" default-value="${project.build.outputDirectory}"/>
        <classPath implementation="java.util.List" default-value="${project.compileClasspathElements}"/>
        <skip implementation="boolean" default-value="false">${holdfast.check.skip}</skip>
      </configuration>
    </mojo>
    <mojo>
      <goal>test-check</goal>
      <description>Checks the test classes.</description>
      <phase>test-compile</phase>
      <implementation>io.holdfast.check.CheckMojo</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <executionStrategy>once-per-session</executionStrategy>
      <requiresProject>true</requiresProject>
      <requiresDependencyResolution>test</requiresDependencyResolution>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>classes</name>
          <type>java.io.File</type>
          <required>true</required>
          <editable>true</editable>
          <description>The folder of classes to check.</description>
        </parameter>
        <parameter>
          <name>classPath</name>
          <type>java.util.List</type>
          <required>true</required>
          <editable>false</editable>
          <description>What those classes depend on.</description>
        </parameter>
        <parameter>
          <name>skip</name>
          <type>boolean</type>
          <required>false</required>
          <editable>true</editable>
          <description>Turns the check off.</description>
        </parameter>
        <parameter>
          <name>notCompiled</name>
          <type>boolean</type>
          <required>false</required>
          <editable>false</editable>
          <description>Whether this build leaves the test classes as an earlier one made them.</description>
        </parameter>
      </parameters>
      <configuration>
        <classes implementation="java.io.File" default-value="${project.build.testOutputDirectory}"/>
        <classPath implementation="java.util.List" default-value="${project.testClasspathElements}"/>
        <skip implementation="boolean" default-value="false">${holdfast.check.skip}</skip>
        <notCompiled implementation="boolean" default-value="false">${maven.test.skip}</notCompiled>
      </configuration>
    </mojo>
  </mojos>
</plugin>
