package dev.voxelyard.service.scripts;

import io.swagger.v3.oas.annotations.media.Schema;

/** A console command, as the API lists it. */
record CommandView(
        String name,

        @Schema(description = "Its name and parameters", example = "time.set value:num")
        String scheme,

        String description) {}
