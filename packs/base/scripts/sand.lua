local falling = require "falling"

on_placed = falling.check
on_update = falling.check
