<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <image-attachments>
        <div class="images">
            <image-attachment>
                <figure>
                    <img width="1472" title="" with-srcset="(min-width: 50rem) 46rem, 100vw"/>
                    <figcaption><image-caption/></figcaption>
                </figure>
            </image-attachment>
        </div>
    </image-attachments>
</fragment-layout>
