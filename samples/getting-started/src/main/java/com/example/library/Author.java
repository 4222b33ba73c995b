package com.example.library;

import java.io.Serializable;

public record Author(String name, long bookCount) implements Serializable {}
