<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nanlcp</groupId>
    <artifactId>nanlcp-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>nanlcp-core</artifactId>
  <name>nanlcp-core</name>
  <description>The solver: the methods, the bounds, the plan checker, plugin discovery and the Guice wiring.</description>

  <properties>
    <module.name>org.nanlcp.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The proofs save and restore a basis, which the plugin interface does not offer. -->
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-lp-simplex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>${commons-math.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests use the test kit, which depends on this module. Maven allows no cycle, so they compile its sources. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../nanlcp-testkit/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
