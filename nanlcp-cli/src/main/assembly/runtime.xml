<!-- What nanlcp needs to run. The checkout's launcher uses it as a folder, and the archives are made from that. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>runtime</id>
  <formats><format>dir</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/dist</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <!-- Libraries ask for these, and nothing uses them. Each jar is opened at every start. -->
      <excludes>
        <exclude>net.java.dev.jna:jna-platform</exclude>
        <exclude>com.google.guava:listenablefuture</exclude>
        <exclude>com.google.j2objc:j2objc-annotations</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
