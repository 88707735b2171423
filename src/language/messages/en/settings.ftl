settings-class-normal = normal
settings-class-powerful = powerful
