<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entier</groupId>
    <artifactId>entier-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>entier-runtime</artifactId>
  <name>Entier runtime</name>
  <description>What values are and what operators mean.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The BigInt tests again, with every algorithm forced on small operands. -->
          <execution>
            <id>lowest-thresholds</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/BigIntPropertiesTest.java</include>
              </includes>
              <reportNameSuffix>lowest-thresholds</reportNameSuffix>
              <systemPropertyVariables>
                <entier.threshold.karatsuba>4</entier.threshold.karatsuba>
                <entier.threshold.karatsubaSquare>4</entier.threshold.karatsubaSquare>
                <entier.threshold.toom>10</entier.threshold.toom>
                <entier.threshold.transform>20</entier.threshold.transform>
                <entier.threshold.recursiveDivision>9</entier.threshold.recursiveDivision>
                <entier.threshold.newtonDivision>12</entier.threshold.newtonDivision>
                <entier.threshold.reusedReciprocal>6</entier.threshold.reusedReciprocal>
                <entier.threshold.halfGcd>4</entier.threshold.halfGcd>
                <entier.threshold.halfGcdLeaf>3</entier.threshold.halfGcdLeaf>
                <entier.threshold.fourRowDivision>7</entier.threshold.fourRowDivision>
                <entier.threshold.splitPrint>2</entier.threshold.splitPrint>
                <entier.threshold.splitParse>2</entier.threshold.splitParse>
                <entier.threshold.dividingPower>8</entier.threshold.dividingPower>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
