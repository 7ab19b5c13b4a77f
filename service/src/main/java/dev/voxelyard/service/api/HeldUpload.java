package dev.voxelyard.service.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a route that holds its upload in memory, which therefore counts towards the memory budget. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface HeldUpload {
    /** How many times over it is held at once. */
    int copies();
}
