<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdscript</groupId>
    <artifactId>lcdscript</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vscode-extension</artifactId>
  <description>The VS Code client and preview.</description>
  <packaging>pom</packaging>
</project>
