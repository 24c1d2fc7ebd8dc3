plugins { `java-library` }

repositories {
    mavenLocal { content { includeGroup("io.holdfast") } }
    mavenCentral()
}

dependencies { implementation("io.holdfast:holdfast:0.1.0") }
apply(from = configurations.detachedConfiguration(dependencies.create("io.holdfast:holdfast:0.1.0@gradle")).singleFile)
