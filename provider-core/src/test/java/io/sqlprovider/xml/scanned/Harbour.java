package io.sqlprovider.xml.scanned;

public record Harbour(String name) {}
