pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "library"
