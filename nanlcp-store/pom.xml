<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nanlcp</groupId>
    <artifactId>nanlcp-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>nanlcp-store</artifactId>
  <name>nanlcp-store</name>
  <description>The server's saved plans, their progress, the rack and the mappings, in one SQLite file.</description>

  <properties>
    <module.name>org.nanlcp.store</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.nanlcp</groupId>
      <artifactId>nanlcp-starter</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
