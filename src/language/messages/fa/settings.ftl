settings-class-normal = عادی
settings-class-powerful = قوی
