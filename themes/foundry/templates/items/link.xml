<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <a><content-item-title/></a>
</content-item-layout>
