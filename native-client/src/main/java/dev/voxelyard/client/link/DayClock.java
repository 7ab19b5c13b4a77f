package dev.voxelyard.client.link;

import tools.jackson.databind.JsonNode;

/** The world's time of day, carried on from the server's last word. */
final class DayClock {
    private double dayTime = 0.5;
    private double daysPerSecond;
    private long toldAt;

    /** Takes the parameters of {@code view.time}. */
    void set(JsonNode told) {
        dayTime = told.path("dayTime").asDouble(0.5);
        daysPerSecond = told.path("daysPerSecond").asDouble(0);
        toldAt = System.nanoTime();
    }

    /** 0 at midnight, and 0.5 at noon. */
    double now() {
        double days = dayTime + daysPerSecond * (System.nanoTime() - toldAt) / 1e9;
        return days - Math.floor(days);
    }
}
