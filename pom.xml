<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>holdfast</artifactId>
  <version>0.1.0</version>

  <name>Holdfast</name>
  <description>Guarantees that Java cannot express, as annotations and interfaces that ajc weaves at compile time.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <aspectj.version>1.9.27</aspectj.version>
    <asm.version>9.11.1</asm.version>
    <guava.version>33.8.0-jre</guava.version>
    <maven.api.version>3.9.16</maven.api.version>
    <maven.plugin.tools.version>3.16.0</maven.plugin.tools.version>
    <!-- .ci/run changes it for the linters, which it runs beside the tests. The tests need this value. -->
    <build.folder>target</build.folder>
    <javac.tests>${project.build.directory}/test-classes-javac</javac.tests>
    <javac.tests.woven>${project.build.directory}/test-classes-javac-woven</javac.tests.woven>
    <holdfast.tests.woven>${project.build.directory}/test-classes-holdfast-woven</holdfast.tests.woven>
    <!-- A short-lived JVM is quicker without the optimizing JIT compiler, with the simplest collector, and with no
         full collection each time that its classes outgrow their space. -->
    <short.jvm.options>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MetaspaceSize=256m ${machine.jvm.options}</short.jvm.options>
    <!-- Options that only some machines take. .ci/run sets them. -->
    <machine.jvm.options/>
    <!-- The JVMs of the tests run compilers over and over, which takes more room. -->
    <fork.jvm.options>${short.jvm.options} -Xms1g -Xmn768m -XX:ReservedCodeCacheSize=256m</fork.jvm.options>
    <as.users.jvm.options>${short.jvm.options}</as.users.jvm.options>
    <newer.java.home>${java.home}</newer.java.home>
    <quick.excluded.tags>compiles | slow</quick.excluded.tags>
    <slow.tags>essential</slow.tags>
    <verify.excluded.tags>full</verify.excluded.tags>
    <!-- JUnit cannot even read their tags without Mockito. -->
    <classes.that.need.mockito>**/MockitoTest.java,**/*$*</classes.that.need.mockito>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- The only dependency that reaches an application. -->
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjrt</artifactId>
      <version>${aspectj.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- Only for an annotation on the hidden fields, which the JVM ignores where the library is absent. -->
    <dependency>
      <groupId>org.springframework.data</groupId>
      <artifactId>spring-data-commons</artifactId>
      <version>4.2.0</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- For the build tools. Maven gives a plugin its optional dependencies, and gives an application none of them. -->
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjweaver</artifactId>
      <version>${aspectj.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>${asm.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>${asm.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- m2e, the Maven of Eclipse and VS Code, puts its own copy in the place of this one, if it is no newer. -->
    <dependency>
      <groupId>org.sonatype.plexus</groupId>
      <artifactId>plexus-build-api</artifactId>
      <version>0.0.7</version>
      <optional>true</optional>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-artifact</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${maven.plugin.tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.inject</groupId>
      <artifactId>javax.inject</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-model</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- Only for the annotations on Freezable.isFrozen() and on frozen collections, which need no library at run time. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <version>2.23</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.json.bind</groupId>
      <artifactId>jakarta.json.bind-api</artifactId>
      <version>3.0.4</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.json.bind</groupId>
      <artifactId>javax.json.bind-api</artifactId>
      <version>1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.json</groupId>
      <artifactId>json</artifactId>
      <version>20260814</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.mongodb</groupId>
      <artifactId>bson</artifactId>
      <version>5.13.0</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <version>5.7.1</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- For the listener that names unwoven classes. A test run brings its own launcher. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.objenesis</groupId>
      <artifactId>objenesis</artifactId>
      <version>3.6</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjtools</artifactId>
      <version>${aspectj.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>${guava.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>${guava.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${build.folder}</directory>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <!-- The ${...} in the Gradle script are Groovy's. -->
            <useDefaultDelimiters>false</useDefaultDelimiters>
            <delimiters>
              <delimiter>@</delimiter>
            </delimiters>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <excludePackageNames>io.holdfast.internal,io.holdfast.internal.*,io.holdfast.*.internal,io.holdfast.*.internal.*,io.holdfast.check,io.holdfast.weave,io.holdfast.tool,io.holdfast.tool.*</excludePackageNames>
            <doclint>all,-missing</doclint>
            <failOnWarnings>true</failOnWarnings>
            <quiet>true</quiet>
            <!-- Other libraries' annotations are on the class path, since the module does not require them. -->
            <additionalOptions>--add-reads io.holdfast=ALL-UNNAMED</additionalOptions>
            <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <!-- ajc compiles the Java and the aspects together, so that advice can call package-private logic. -->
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
          <proc>none</proc>
          <!-- Without this the plugin skips ajc after a failed build, and the repeated build passes. -->
          <forceAjcCompile>true</forceAjcCompile>
        </configuration>
        <executions>
          <execution>
            <id>library</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <excludes>
                <exclude>module-info.java</exclude>
              </excludes>
              <XhasMember>true</XhasMember>
              <!-- The list of aspects for the weaver, and for the check of what AspectJ's agent applies. -->
              <outxml>true</outxml>
              <outxmlfile>META-INF/holdfast/aspects.xml</outxmlfile>
              <!-- The aspects are meant for other people's classes, so here they match nothing. -->
              <Xlint>ignore</Xlint>
              <warn>none</warn>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <includes>
                <include>module-info.java</include>
              </includes>
              <implicit>none</implicit>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <!-- The AspectJ plugin's note to itself, full of absolute paths. -->
                <exclude>builddef.lst</exclude>
                <!-- In a named module, the listener would stop every test run that has JUnit on the class path. -->
                <exclude>io/holdfast/junit/**</exclude>
                <exclude>META-INF/services/org.junit.*</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>junit</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>junit</classifier>
              <includes>
                <include>io/holdfast/junit/**</include>
                <include>META-INF/services/org.junit.*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <goals><goal>jar-no-fork</goal></goals>
          </execution>
        </executions>
      </plugin>

      <!-- The library is its own Maven plugin, so that its goals always have the aspects and rules of the same version. -->
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${maven.plugin.tools.version}</version>
        <configuration>
          <goalPrefix>holdfast</goalPrefix>
          <packagingTypes>
            <packagingType>jar</packagingType>
          </packagingTypes>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
          <!-- The plugin reads sources only for descriptions, and its parser fails on "T extends @Nullable Object". -->
          <excludedScanDirectories>
            <directory>${project.build.sourceDirectory}</directory>
          </excludedScanDirectories>
          <requiredMavenVersion>3.6.3</requiredMavenVersion>
        </configuration>
        <executions>
          <execution>
            <goals><goal>descriptor</goal></goals>
          </execution>
        </executions>
      </plugin>

      <!-- The checker and the weaver for the command line: the library with all that each needs. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <configuration>
          <shadedArtifactAttached>true</shadedArtifactAttached>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>module-info.class</exclude>
                <exclude>META-INF/MANIFEST.MF</exclude>
                <exclude>META-INF/m2e/**</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>io/holdfast/**/*Mojo.class</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers>
            <!-- AspectJ's jars bring their licence along. ASM's do not. -->
            <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
              <resource>licenses/LICENSE-ASM.txt</resource>
              <file>${project.basedir}/config/LICENSE-ASM.txt</file>
            </transformer>
          </transformers>
        </configuration>
        <executions>
          <execution>
            <id>check</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <shadedClassifierName>check</shadedClassifierName>
              <artifactSet>
                <excludes>
                  <exclude>org.aspectj:aspectjweaver</exclude>
                  <exclude>org.sonatype.plexus:plexus-build-api</exclude>
                </excludes>
              </artifactSet>
              <filters combine.children="append">
                <filter>
                  <artifact>io.holdfast:holdfast</artifact>
                  <excludes>
                    <exclude>META-INF/aop.xml</exclude>
                    <exclude>io/holdfast/weave/**</exclude>
                    <exclude>io/holdfast/tool/agent/**</exclude>
                    <exclude>io/holdfast/tool/cache/**</exclude>
                    <exclude>io/holdfast/tool/rewrite/**</exclude>
                    <exclude>io/holdfast/tool/coverage/**</exclude>
                    <exclude>io/holdfast/tool/shortcut/**</exclude>
                    <exclude>io/holdfast/tool/weave/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.holdfast.check.Check</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
          <execution>
            <id>weave</id>
            <goals><goal>shade</goal></goals>
            <configuration>
              <shadedClassifierName>weave</shadedClassifierName>
              <artifactSet>
                <excludes>
                  <!-- aspectjweaver has the same classes. -->
                  <exclude>org.aspectj:aspectjrt</exclude>
                  <exclude>org.sonatype.plexus:plexus-build-api</exclude>
                </excludes>
              </artifactSet>
              <filters combine.children="append">
                <filter>
                  <artifact>org.aspectj:aspectjweaver</artifact>
                  <excludes>
                    <!-- With it, the agent would start java.util.logging before the application has configured that. -->
                    <exclude>org/aspectj/weaver/tools/Jdk14Trace*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.holdfast.weave.Weave</mainClass>
                  <manifestEntries>
                    <Premain-Class>io.holdfast.tool.premain.Launcher</Premain-Class>
                  </manifestEntries>
                </transformer>
              </transformers>
              <relocations>
                <!-- Under its own name, the JVM would take the agent's first class from the application's Holdfast jar. -->
                <relocation>
                  <pattern>io.holdfast.tool.agent.Launcher</pattern>
                  <shadedPattern>io.holdfast.tool.premain.Launcher</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>java.sql.SQLException</pattern>
                  <shadedPattern>io.holdfast.tool.agent.NoSqlException</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- Gradle builds fetch the script from the repository, as they do the jars. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>gradle-script</id>
            <phase>prepare-package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/gradle</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <!-- Classes that only old class files name. They must keep their package, so they have a folder of their own. -->
            <id>old-weavings</id>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources><source>src/main/old-weavings</source></sources>
            </configuration>
          </execution>
          <execution>
            <goals><goal>attach-artifact</goal></goals>
            <configuration>
              <artifacts>
                <artifact>
                  <file>${project.build.directory}/holdfast.gradle</file>
                  <type>gradle</type>
                </artifact>
              </artifacts>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <version>3.22.0</version>
        <configuration>
          <siteDirectory>${project.basedir}/site</siteDirectory>
        </configuration>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
              <include>examples/*/src/**/*.java</include>
            </includes>
            <excludes>
              <exclude>**/target/**</exclude>
            </excludes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
          <formats>
            <format>
              <includes>
                <include>src/**/*.aj</include>
              </includes>
              <trimTrailingWhitespace/>
              <endWithNewline/>
              <indent>
                <spaces>true</spaces>
                <spacesPerTab>4</spacesPerTab>
              </indent>
            </format>
          </formats>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <reporting>
    <excludeDefaults>true</excludeDefaults>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <reportSets>
          <reportSet>
            <reports>
              <report>javadoc-no-fork</report>
            </reports>
          </reportSet>
        </reportSets>
      </plugin>
    </plugins>
  </reporting>

  <!-- "tests", "lint" and "docs" are on unless -DskipTests is given, which leaves a quick build of the library. -->
  <profiles>
    <!-- "mvn test" runs the quick tests. "mvn verify" runs them again as an application runs, and adds the essential slow ones. -->
    <profile>
      <id>tests</id>
      <activation><property><name>skipTests</name><value>!true</value></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>aspectj-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>tests</id>
                <goals><goal>test-compile</goal></goals>
                <configuration>
                  <warn>none</warn>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- The unit tests run again as javac compiles them: woven by Holdfast's weaver, and in the full profile by ajc too. -->
              <execution>
                <id>tests-by-javac</id>
                <phase>pre-integration-test</phase>
                <goals><goal>testCompile</goal></goals>
                <configuration>
                  <outputDirectory>${javac.tests}</outputDirectory>
                  <useModulePath>false</useModulePath>
                  <proc>none</proc>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>weave-tests-by-holdfast</id>
                <phase>pre-integration-test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-XX:TieredStopAtLevel=1</argument>
                    <argument>-XX:+UseSerialGC</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>io.holdfast.test.support.Weaver</argument>
                    <argument>${javac.tests}</argument>
                    <argument>${holdfast.tests.woven}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <!-- Where Mockito is on the class path, hidden state is reached in another way than in an application. -->
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkCount>2</forkCount>
              <argLine>${fork.jvm.options}</argLine>
            </configuration>
            <executions>
              <execution>
                <id>default-test</id>
                <configuration>
                  <excludedGroups>${quick.excluded.tags}</excludedGroups>
                </configuration>
              </execution>
              <execution>
                <id>tests-as-users-run</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <classpathDependencyExcludes>org.mockito:mockito-core</classpathDependencyExcludes>
                  <excludes>${classes.that.need.mockito}</excludes>
                  <testClassesDirectory>${holdfast.tests.woven}</testClassesDirectory>
                  <additionalClasspathElements>${project.basedir}/src/test/resources</additionalClasspathElements>
                  <excludedGroups>compiles | mockito</excludedGroups>
                  <argLine>${as.users.jvm.options} -Dholdfast.test.asUsersRun=true</argLine>
                  <reportsDirectory>${project.build.directory}/surefire-reports-as-users-run</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>slow-tests</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <classpathDependencyExcludes>org.mockito:mockito-core</classpathDependencyExcludes>
                  <excludes>${classes.that.need.mockito}</excludes>
                  <groups>(${slow.tags}) &amp; !mockito</groups>
                  <reportsDirectory>${project.build.directory}/surefire-reports-slow</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <!-- Tests named *IT run compilers and Maven against the packaged jar. -->
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.6.1</version>
            <configuration>
              <useModulePath>false</useModulePath>
              <forkCount>2</forkCount>
              <argLine>${fork.jvm.options}</argLine>
              <!-- The longest tests are in the package weave. Started late, they would leave one fork idle. -->
              <runOrder>reversealphabetical</runOrder>
              <systemPropertyVariables>
                <short.jvm.options>${short.jvm.options}</short.jvm.options>
                <holdfast.version>${project.version}</holdfast.version>
                <maven.home>${maven.home}</maven.home>
                <developer.repository>${settings.localRepository}</developer.repository>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals><goal>integration-test</goal><goal>verify</goal></goals>
                <configuration>
                  <groups>!alone</groups>
                  <excludedGroups>${verify.excluded.tags}</excludedGroups>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <!-- Consumer builds take the packaged jar from a repository of their own. -->
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
              <settingsFile>src/it/settings.xml</settingsFile>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <mavenOpts>${short.jvm.options}</mavenOpts>
            </configuration>
            <executions>
              <execution>
                <id>install-for-consumers</id>
                <goals><goal>install</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- "mvn test -Dtest=NAME" runs that test, whatever its tier. -->
    <profile>
      <id>named-test</id>
      <activation><property><name>test</name></property></activation>
      <properties>
        <quick.excluded.tags/>
      </properties>
    </profile>

    <!-- The type checker, the formatter and the linter. -->
    <profile>
      <id>lint</id>
      <activation><property><name>skipTests</name><value>!true</value></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>type-check</id>
                <!-- Before the jar is made, because the plugin points the project's artifact at its output, and warns of it. -->
                <phase>prepare-package</phase>
                <goals><goal>compile</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/javac</executable>
                  <outputDirectory>${project.build.directory}/type-check</outputDirectory>
                  <fork>true</fork>
                  <failOnWarning>true</failOnWarning>
                  <showWarnings>true</showWarnings>
                  <compilerArgs>
                    <!-- Internal packages are exported only for woven code. ApiTest judges the real API. -->
                    <arg>-Xlint:all,-processing,-exports,-missing-explicit-ctor</arg>
                    <!-- Maven's plugin API has no module name to require. -->
                    <arg>--add-reads=io.holdfast=ALL-UNNAMED</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
                    <arg>-J-XX:TieredStopAtLevel=1</arg>
                    <arg>-J-XX:+UseSerialGC</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>src</sourceDirectory>
                <sourceDirectory>examples</sourceDirectory>
              </sourceDirectories>
              <excludes>**/target/**</excludes>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The Javadoc jar. -->
    <profile>
      <id>docs</id>
      <activation><property><name>skipTests</name><value>!true</value></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <execution>
                <id>javadoc-jar</id>
                <goals><goal>jar</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- "mvn verify -Pfull" adds every slow test, the examples, the site, races, real jars, frameworks and Gradle. With it,
         the unit tests run on each way of weaving, and on each of two JDKs with and without Mockito. -->
    <profile>
      <id>full</id>
      <properties>
        <slow.tags>compiles | slow</slow.tags>
        <verify.excluded.tags/>
        <!-- With the JIT compiler and the collector that an application has. -->
        <as.users.jvm.options>${machine.jvm.options}</as.users.jvm.options>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>weave-tests-by-javac</id>
                <phase>pre-integration-test</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-XX:TieredStopAtLevel=1</argument>
                    <argument>-XX:+UseSerialGC</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.aspectj.tools.ajc.Main</argument>
                    <argument>-17</argument>
                    <argument>-proc:none</argument>
                    <argument>-aspectpath</argument>
                    <argument>${project.build.outputDirectory}</argument>
                    <argument>-inpath</argument>
                    <argument>${javac.tests}</argument>
                    <argument>-d</argument>
                    <argument>${javac.tests.woven}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>slow-tests-with-mockito</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>(compiles | slow) &amp; mockito</groups>
                  <reportsDirectory>${project.build.directory}/surefire-reports-slow-with-mockito</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>tests-by-javac-with-mockito</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <testClassesDirectory>${javac.tests.woven}</testClassesDirectory>
                  <additionalClasspathElements>${project.basedir}/src/test/resources</additionalClasspathElements>
                  <groups>mockito &amp; !compiles</groups>
                  <reportsDirectory>${project.build.directory}/surefire-reports-by-javac-with-mockito</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>tests-by-javac-on-newer-jdk</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <classpathDependencyExcludes>org.mockito:mockito-core</classpathDependencyExcludes>
                  <excludes>${classes.that.need.mockito}</excludes>
                  <jvm>${newer.java.home}/bin/java</jvm>
                  <testClassesDirectory>${javac.tests.woven}</testClassesDirectory>
                  <additionalClasspathElements>${project.basedir}/src/test/resources</additionalClasspathElements>
                  <excludedGroups>compiles | mockito</excludedGroups>
                  <reportsDirectory>${project.build.directory}/surefire-reports-by-javac-on-newer-jdk</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>tests-by-holdfast-on-newer-jdk</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <jvm>${newer.java.home}/bin/java</jvm>
                  <testClassesDirectory>${holdfast.tests.woven}</testClassesDirectory>
                  <additionalClasspathElements>${project.basedir}/src/test/resources</additionalClasspathElements>
                  <reportsDirectory>${project.build.directory}/surefire-reports-by-holdfast-on-newer-jdk</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>alone</id>
                <goals><goal>integration-test</goal><goal>verify</goal></goals>
                <configuration>
                  <summaryFile>${project.build.directory}/failsafe-reports/alone-summary.xml</summaryFile>
                  <groups>alone</groups>
                  <forkCount>1</forkCount>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>examples</id>
                <phase>pre-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <projectsDirectory>examples</projectsDirectory>
                  <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
                  <goals><goal>clean</goal><goal>compile</goal><goal>exec:java</goal></goals>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <!-- SiteIT follows the links of the rendered manual. -->
          <plugin>
            <artifactId>maven-site-plugin</artifactId>
            <executions>
              <execution>
                <id>site-for-tests</id>
                <phase>pre-integration-test</phase>
                <goals><goal>site</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>jdk-25</id>
      <activation><property><name>env.JAVA25_HOME</name></property></activation>
      <properties>
        <newer.java.home>${env.JAVA25_HOME}</newer.java.home>
      </properties>
    </profile>
  </profiles>
</project>
