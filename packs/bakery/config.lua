mod_config = {
    id = "bakery",
    name = "Bakery",
    version = "1.0",
    author = "Voxelyard",
    description = "A small mod in OpenMiner's format: barley that grows, and an oven that bakes it.",
    dependencies = {},
}
