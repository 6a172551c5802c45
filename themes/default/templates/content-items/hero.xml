<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <div class="hero">
        <div class="wrap">
            <div class="hero-text">
                <h1><content-item-title/></h1>
                <pIfNotEmpty class="lead"><lead-text/></pIfNotEmpty>
            </div>
            <image-attachments of="current">
                <image-attachment to="1">
                    <img width="1200" title="" with-srcset="(min-width: 60rem) 34rem, 100vw"/>
                </image-attachment>
            </image-attachments>
        </div>
    </div>
    <if-main-text>
        <div class="wrap welcome"><div class="prose"><main-text/></div></div>
    </if-main-text>
</content-item-layout>
