settings-class-normal = معمولی
settings-class-powerful = قوی
