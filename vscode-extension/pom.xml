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

  <properties>
    <maven.test.skip>false</maven.test.skip>
    <skipTests>${maven.test.skip}</skipTests>
    <skipITs>${skipTests}</skipITs>
    <!-- The JDK to cut a runtime from; empty for no self-contained package. -->
    <bundled.jdk/>
  </properties>

  <dependencies>
    <!-- Its jar goes into the .vsix, so it is built first. -->
    <dependency>
      <groupId>org.lcdscript</groupId>
      <artifactId>language-server</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>npm</executable>
          <environmentVariables>
            <LCDSCRIPT_BUNDLED_JDK>${bundled.jdk}</LCDSCRIPT_BUNDLED_JDK>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <id>dependencies</id>
            <phase>initialize</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>install --no-save --prefer-offline --loglevel=error</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>typecheck</id>
            <phase>compile</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>run --silent typecheck</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>unit-tests</id>
            <phase>test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>run --silent test</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
          <execution>
            <id>vsix</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>run --silent package</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>vscode-tests</id>
            <phase>integration-test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <commandlineArgs>run --silent test:vscode</commandlineArgs>
              <skip>${skipITs}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>lint</id>
                <phase>process-classes</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <commandlineArgs>run --silent lint</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>bundled</id>
      <properties>
        <bundled.jdk>${java.home}</bundled.jdk>
      </properties>
    </profile>
  </profiles>
</project>
