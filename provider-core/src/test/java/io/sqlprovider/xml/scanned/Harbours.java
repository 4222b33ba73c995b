package io.sqlprovider.xml.scanned;

public interface Harbours {}
