/**
 * Completes the OpenAPI document that springdoc draws from the controllers: the API's conventions, and each route's
 * error codes and examples from the files in the resource folder {@code openapi}.
 */
@NullMarked
package dev.voxelyard.service.openapi;

import org.jspecify.annotations.NullMarked;
