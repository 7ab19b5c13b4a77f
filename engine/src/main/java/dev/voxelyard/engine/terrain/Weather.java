package dev.voxelyard.engine.terrain;

/** Temperature and humidity, which change over hundreds of cells. */
final class Weather {
    private final Noise temperature;
    private final Noise humidity;

    Weather(Dice dice) {
        temperature = new Noise(dice.fork("temperature"), 620, 2);
        humidity = new Noise(dice.fork("humidity"), 470, 2);
    }

    Climate at(int x, int z) {
        return new Climate(scale(temperature.at(x, z)), scale(humidity.at(x, z)));
    }

    private static int scale(double noise) {
        return (int) Math.max(0, Math.min(255, 128 + 140 * noise));
    }
}
