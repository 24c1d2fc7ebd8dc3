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
      <goal>check-setup</goal>
      <description>Checks how the pom sets up weaving, before ajc runs.</description>
      <phase>validate</phase>
      <implementation>io.holdfast.check.SetupMojo</implementation>
      <language>java</language>
      <instantiationStrategy>per-lookup</instantiationStrategy>
      <executionStrategy>once-per-session</executionStrategy>
      <requiresProject>true</requiresProject>
      <threadSafe>true</threadSafe>
      <parameters>
        <parameter>
          <name>model</name>
          <type>org.apache.maven.model.Model</type>
          <required>true</required>
          <editable>false</editable>
          <description>The effective pom.</description>
        </parameter>
        <parameter>
          <name>aspectjVersion</name>
          <type>java.lang.String</type>
          <required>true</required>
          <editable>false</editable>
          <description>The version of ajc that compiled the aspects.</description>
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
        <model implementation="org.apache.maven.model.Model" default-value="${project.model}"/>
        <aspectjVersion implementation="java.lang.String" default-value="@aspectj.version@"/>
        <skip implementation="boolean" default-value="false">${holdfast.check.skip}</skip>
      </configuration>
    </mojo>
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
