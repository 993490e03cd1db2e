<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nanlcp</groupId>
    <artifactId>nanlcp-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>nanlcp-build</artifactId>
  <name>nanlcp-build</name>
  <description>The steps that make the command's installation and its archives. It is in none of them.</description>

  <properties>
    <module.name>org.nanlcp.build</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>
</project>
