package com.example.library;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Table(name = "book")
public record Book(@Id @GeneratedValue Long id, String title, String author, Integer publishedIn) {}
