dependencies {
    implementation(project(":data"))
    implementation(libs.pagehelper) {
        exclude(group = "org.mybatis.spring.boot")
    }
    runtimeOnly(libs.h2)
    testImplementation(libs.bundles.testing)
}
