<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nanlcp</groupId>
    <artifactId>nanlcp-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>nanlcp-lp-simplex</artifactId>
  <name>nanlcp-lp-simplex</name>
  <description>A sparse simplex in Java: the default LP solver, and the one under the proofs.</description>

  <properties>
    <module.name>org.nanlcp.lp.simplex</module.name>
  </properties>

  <!-- The test kit needs core, which needs this module, so the LP contract runs in nanlcp-cli. -->
  <dependencies>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
