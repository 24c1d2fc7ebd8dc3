<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>holdfast-benchmarks</artifactId>
  <version>0.1.0</version>
  <description>Measures the packaged library, as a consumer of it.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <aspectj.version>1.9.27</aspectj.version>
    <jmh.version>1.37</jmh.version>
    <lombok.version>1.18.48</lombok.version>
    <!-- Who weaves: weave for Holdfast's goal, or ajc for plain ajc. The profile "ajc" sets the properties after it. -->
    <route>weave</route>
    <holdfast.goal>weave</holdfast.goal>
    <ajc.phase>none</ajc.phase>
    <jcabi.phase>compile</jcabi.phase>
    <!-- Which parts to run: any of calls, sizes, graphs, weaving, checking and startup, or smoke. -->
    <parts>calls,sizes,graphs,weaving,rebuilds,checking,startup</parts>
    <!--
      Which rows of "calls" and "startup" to run: a regular expression, searched for in the row's name. Those of "calls"
      are like Caching.lazyFirst. Those of "startup" are scalars, child, list, initializer and hook.
    -->
    <only>.</only>
    <!-- Where the classes of "calls" are: same for Holdfast's class loader, or child for one below it. -->
    <loader>same</loader>
    <!-- How many JVMs measure each benchmark of "calls". -->
    <forks>3</forks>
    <!-- For the graphs. The JMH forks have a heap of their own. -->
    <heap>3g</heap>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.holdfast</groupId>
      <artifactId>holdfast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjtools</artifactId>
      <version>${aspectj.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
      <version>0.17</version>
    </dependency>
    <dependency>
      <groupId>org.projectlombok</groupId>
      <artifactId>lombok</artifactId>
      <version>${lombok.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
      <version>3.1.8</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
    <dependency>
      <groupId>com.jcabi</groupId>
      <artifactId>jcabi-aspects</artifactId>
      <version>0.26.0</version>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-aop</artifactId>
      <version>7.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-base</artifactId>
      <version>21.0.5</version>
    </dependency>
    <!-- jcabi logs through SLF4J, which otherwise warns in every fork. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.9</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- One for each route, so that neither measures what the other has woven. -->
    <directory>${project.basedir}/target/${route}</directory>

    <plugins>
      <!-- A misspelt route would otherwise mean the default. -->
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireProperty>
                  <property>route</property>
                  <regex>weave|ajc</regex>
                  <regexMessage>No route is named ${route}. Use weave or ajc.</regexMessage>
                </requireProperty>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <!-- javac comes first, because Lombok does not run under ajc. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.projectlombok</groupId>
              <artifactId>lombok</artifactId>
              <version>${lombok.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <version>1.16.1</version>
        <dependencies>
          <dependency>
            <groupId>org.aspectj</groupId>
            <artifactId>aspectjtools</artifactId>
            <version>${aspectj.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <complianceLevel>17</complianceLevel>
          <forceAjcCompile>true</forceAjcCompile>
          <!-- Most of jcabi's advice matches nothing here, and says so. -->
          <Xlint>ignore</Xlint>
          <proc>none</proc>
        </configuration>
        <executions>
          <!-- Holdfast's weaver applies only Holdfast's aspects, so ajc builds the one class that needs jcabi's. -->
          <execution>
            <id>jcabi-peer</id>
            <phase>${jcabi.phase}</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/JcabiCatalog.java</include>
              </includes>
              <aspectLibraries>
                <aspectLibrary>
                  <groupId>com.jcabi</groupId>
                  <artifactId>jcabi-aspects</artifactId>
                </aspectLibrary>
              </aspectLibraries>
            </configuration>
          </execution>
          <!-- This covers jcabi's class too, because ajc refuses to weave a class again without its earlier aspects. -->
          <execution>
            <id>plain-ajc</id>
            <phase>${ajc.phase}</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <sources/>
              <weaveDirectories>
                <weaveDirectory>${project.build.outputDirectory}</weaveDirectory>
              </weaveDirectories>
              <aspectLibraries>
                <aspectLibrary>
                  <groupId>io.holdfast</groupId>
                  <artifactId>holdfast</artifactId>
                </aspectLibrary>
                <aspectLibrary>
                  <groupId>com.jcabi</groupId>
                  <artifactId>jcabi-aspects</artifactId>
                </aspectLibrary>
              </aspectLibraries>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Both goals run the checker. A class that was not woven would be very fast. -->
      <plugin>
        <groupId>io.holdfast</groupId>
        <artifactId>holdfast</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>${holdfast.goal}</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-Xms${heap}</argument>
            <argument>-Xmx${heap}</argument>
            <argument>-XX:+AlwaysPreTouch</argument>
            <!-- For JavaFX in the smoke run, which does not fork. -->
            <argument>-Xss16m</argument>
            <argument>-Djdk.attach.allowAttachSelf</argument>
            <argument>-Djol.skipHotspotSAAttach=true</argument>
            <argument>-Dparts=${parts}</argument>
            <argument>-Donly=${only}</argument>
            <argument>-Droute=${route}</argument>
            <argument>-Dloader=${loader}</argument>
            <argument>-Dforks=${forks}</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>holdfast.bench.report.Report</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ajc</id>
      <activation>
        <property>
          <name>route</name>
          <value>ajc</value>
        </property>
      </activation>
      <properties>
        <holdfast.goal>check</holdfast.goal>
        <ajc.phase>compile</ajc.phase>
        <jcabi.phase>none</jcabi.phase>
      </properties>
    </profile>
  </profiles>
</project>
