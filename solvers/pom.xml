<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.halfspace</groupId>
    <artifactId>halfspace</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solvers</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.halfspace</groupId>
      <artifactId>runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-jpms</artifactId>
      <version>5.18.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-linux-x86-64</artifactId>
      <version>9.15.6755</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
