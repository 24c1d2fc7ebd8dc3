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
      <item name="Set-up" href="setup.html"/>
      <item name="Kotlin" href="kotlin.html"/>
      <item name="Frameworks" href="frameworks.html"/>
      <item name="Troubleshooting" href="troubleshooting.html"/>
      <item name="Stack traces and debuggers" href="debugging.html"/>
      <item name="Upgrading" href="upgrading.html"/>
    </menu>
    <menu name="Features">
      <item name="Write-once fields" href="write-once.html"/>
      <item name="Monotonic fields" href="monotonic.html"/>
      <item name="Accessor-only fields" href="accessor-only.html"/>
      <item name="Freezing" href="freeze.html"/>
      <item name="Freezing an existing model" href="freeze-models.html"/>
      <item name="Hooks" href="hooks.html"/>
      <item name="Calling super" href="call-super.html"/>
      <item name="Rules for subclasses" href="subclass-rules.html"/>
      <item name="Initialization" href="initialization.html"/>
      <item name="Caching" href="cache.html"/>
      <item name="Computed values" href="reactive.html"/>
      <item name="Change events" href="observable.html"/>
      <item name="Change tracking" href="tracked.html"/>
      <item name="Collections and children" href="deep.html"/>
      <item name="Stored fields" href="stored.html"/>
      <item name="Interceptors" href="intercept.html"/>
      <item name="Redirects" href="redirect.html"/>
      <item name="Locks" href="guarded.html"/>
      <item name="Forwarding" href="forward.html"/>
      <item name="The weaver" href="weaver.html"/>
      <item name="The checker" href="checker.html"/>
    </menu>
    <menu name="Reference">
      <item name="Glossary" href="glossary.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
      <item name="Misuse rules" href="rules/index.html"/>
      <item name="What weaving cannot see" href="limits.html"/>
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
