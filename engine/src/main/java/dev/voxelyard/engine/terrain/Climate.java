package dev.voxelyard.engine.terrain;

/** Temperature and humidity, each from 0 to 255. */
public record Climate(int temperature, int humidity) {
    public static final Climate TEMPERATE = new Climate(128, 128);
}
