type: specs.openrewrite.org/v1beta/recipe
name: io.sqlprovider.MigrateFromMyBatis
displayName: Migrate from MyBatis to SQL Provider
description: >-
  Moves a Maven or Gradle project off MyBatis, mybatis-spring, their starters, tk.mybatis, PageHelper and MyBatis-Plus,
  and marks in place what it cannot port.
recipeList:
  - io.sqlprovider.rewrite.internal.Migration
