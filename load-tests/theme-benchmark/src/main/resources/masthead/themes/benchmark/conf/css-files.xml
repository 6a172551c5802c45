<?xml version="1.0" encoding="UTF-8"?>
<css-files>
    <default><css-file origin="master">foundry.css</css-file></default>
</css-files>
