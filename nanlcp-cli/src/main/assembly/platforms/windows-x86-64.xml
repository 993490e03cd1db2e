<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86-64</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>../common.xml</componentDescriptor></componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <includes><include>com.google.ortools:ortools-win32-x86-64</include></includes>
      <useStrictFiltering>true</useStrictFiltering>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
