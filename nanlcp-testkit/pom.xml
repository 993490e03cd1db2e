<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nanlcp</groupId>
    <artifactId>nanlcp-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>nanlcp-testkit</artifactId>
  <name>nanlcp-testkit</name>
  <description>JUnit contract suites for plugins.</description>

  <properties>
    <module.name>org.nanlcp.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
