<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Holdfast">
  <bannerLeft name="Holdfast" href="index.html"/>
  <publishDate position="none"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Start">
      <item name="Getting started" href="index.html"/>
      <item name="All features" href="index.html#i-want-to"/>
      <item name="Set-up" href="setup.html"/>
      <item name="Eclipse and VS Code" href="eclipse.html"/>
      <item name="Languages" href="languages.html"/>
      <item name="Kotlin" href="kotlin.html"/>
      <item name="Frameworks" href="frameworks.html"/>
      <item name="Shrinkers, jlink and native images" href="packaging.html"/>
      <item name="Troubleshooting" href="troubleshooting.html"/>
      <item name="Stack traces and debuggers" href="debugging.html"/>
      <item name="Coverage and mutation testing" href="coverage.html"/>
      <item name="Upgrading" href="upgrading.html"/>
    </menu>
    <menu name="Build tools">
      <item name="The weaver" href="weaver.html"/>
      <item name="Holdfast's agent" href="agent.html"/>
      <item name="AspectJ's agent" href="aspectj-agent.html"/>
      <item name="The checker" href="checker.html"/>
    </menu>
    <menu name="Reference">
      <item name="Glossary" href="glossary.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
      <item name="Misuse rules" href="rules/index.html"/>
      <item name="What weaving cannot see" href="limits.html"/>
      <item name="Final fields on JDK 26" href="final-fields.html"/>
      <item name="Threads" href="concurrency.html"/>
      <item name="Performance" href="performance.html"/>
      <item name="Other tools" href="comparison.html"/>
    </menu>
    <menu name="Maintainers">
      <item name="Changing Holdfast" href="maintainers/index.html"/>
      <item name="Architecture" href="maintainers/architecture.html"/>
    </menu>
  </body>
</site>
